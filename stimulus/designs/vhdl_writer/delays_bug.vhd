-- The bug: Clear gets the same time as any other command, and needs forty times that.
package delays is
  constant power_on_us    : natural := 41000;
  constant first_wake_us  : natural := 4200;
  constant second_wake_us : natural := 110;
  constant command_us     : natural := 60;
  constant clear_us       : natural := command_us;
end package;
