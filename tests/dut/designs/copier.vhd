-- The same as copier_inout in copier.v, with ports of several types and a VHDL-93 name.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity Copier is
  generic (sample_at : natural := 64; drive_at : natural := 100);
  port (
    Clk : in bit;
    enable : in std_logic := '1';
    spare : in boolean;
    value : in unsigned(0 to 7);
    res_n, a0 : out std_logic;
    wr_n, rd_n : out std_logic := '1';
    d : inout std_logic_vector(7 downto 0) := (others => 'Z'));
end entity;

architecture rtl of Copier is
  signal cycle, clock : natural := 0;
  signal copy, byte : std_logic_vector(7 downto 0) := x"00";
  signal force : boolean := false;
begin
  res_n <= '1' when cycle >= 2 else '0';
  a0 <= '1' when cycle = 7 or cycle >= 9 else '0';
  with cycle select byte <=
    x"B0" when 4, x"10" when 5, x"00" when 6 | 8, copy when 11, std_logic_vector(value) when others;
  d <= byte when force else (others => 'Z');

  process (Clk)
    variable reads : boolean;
  begin
    if Clk'event and Clk = '1' and enable = '1' and cycle < 12 then
      reads := cycle = 9 or cycle = 10;
      clock <= (clock + 1) mod 128;
      cycle <= cycle + (clock + 1) / 128;
      wr_n <= '1';
      rd_n <= '1';
      if cycle >= 4 and clock >= 32 and clock < 64 then
        if reads then rd_n <= '0'; else wr_n <= '0'; end if;
      end if;
      force <= not reads or (cycle = 10 and clock >= drive_at);
      if reads and clock = sample_at then
        copy <= d;
      end if;
    end if;
  end process;
end architecture;
