-- Long enough for the slowest oscillator that the datasheet allows.
package delays is
  constant power_on_us    : natural := 41000;
  constant first_wake_us  : natural := 4200;
  constant second_wake_us : natural := 110;
  constant command_us     : natural := 60;
  constant clear_us       : natural := 2200;
end package;
