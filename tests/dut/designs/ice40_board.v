// Vendor cells: a PLL whose lock is the reset, a global buffer and tristate pads.
module ice40_board (input wire clk12, output wire res_n, a0, wr_n, rd_n, inout wire [7:0] d);
  wire raw, clk, locked, oe;
  wire [7:0] out, in;
  SB_PLL40_CORE #(.FEEDBACK_PATH("SIMPLE"), .DIVR(0), .DIVF(7'd66)) pll (
      .REFERENCECLK(clk12), .PLLOUTCORE(raw), .LOCK(locked), .RESETB(1'b1), .BYPASS(1'b0));
  defparam pll.DIVQ = 3;
  SB_GB buffer (.USER_SIGNAL_TO_GLOBAL_BUFFER(raw && locked), .GLOBAL_BUFFER_OUTPUT(clk));
  SB_IO #(.PIN_TYPE(6'b101001)) pads[7:0] (
      .PACKAGE_PIN(d), .OUTPUT_ENABLE(oe), .D_OUT_0(out), .D_IN_0(in));
  copier copier (clk, 8'hA5, 7'd64, 7'd100, res_n, a0, wr_n, rd_n, out, oe, in);
endmodule
