-- Writes a greeting to an HD44780 over eight data lines, with fixed delays and RW tied low.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.delays.all;

entity greeter is
  generic (message : string := "Hello from VHDL");
  port (
    clk      : in  std_logic;  -- 1 MHz
    reset    : in  std_logic;
    lcd_rs   : out std_logic := '0';
    lcd_e    : out std_logic := '0';
    lcd_data : out std_logic_vector(7 downto 0) := x"00");
end entity;

architecture rtl of greeter is
  type command is record
    code    : std_logic_vector(7 downto 0);
    wait_us : natural;
  end record;
  type command_list is array (natural range <>) of command;

  constant start_up : command_list := (
    (x"30", first_wake_us), (x"30", second_wake_us), (x"30", command_us),
    (x"38", command_us),   -- 8 bits, two lines
    (x"0C", command_us),   -- display on
    (x"01", clear_us),
    (x"06", command_us));  -- left to right

  signal step  : natural range 0 to start_up'length + message'length := 0;
  signal phase : natural range 0 to 2 := 0;
  signal delay : natural range 0 to power_on_us := power_on_us;
begin
  process (clk)
    variable letter : character;
  begin
    if rising_edge(clk) then
      lcd_e <= '0';
      if reset = '1' then
        step  <= 0;
        phase <= 0;
        delay <= power_on_us;
      elsif delay /= 0 then
        delay <= delay - 1;
      elsif phase = 1 then
        lcd_e <= '1';
        phase <= 2;
      elsif phase = 2 then
        delay <= command_us;
        if step < start_up'length then
          delay <= start_up(step).wait_us;
        end if;
        step  <= step + 1;
        phase <= 0;
      elsif step < start_up'length then
        lcd_rs   <= '0';
        lcd_data <= start_up(step).code;
        phase    <= 1;
      elsif step < start_up'length + message'length then
        letter   := message(message'left + step - start_up'length);
        lcd_rs   <= '1';
        lcd_data <= std_logic_vector(to_unsigned(character'pos(letter), 8));
        phase    <= 1;
      end if;
    end if;
  end process;
end architecture;
