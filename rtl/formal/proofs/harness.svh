// SPDX-License-Identifier: MIT
// What every proof starts with: lcdv_master with any settings, any requests and a reset at any time.
// A wire marked hierconn is the signal of that name inside an instance. Assertions whose names begin
// with inv_ only carry the induction.

localparam Width = `WIDTH;
localparam Wide  = Width + 6;  // holds any sum of counts that a proof forms

(* anyconst *) reg [32*14-1:0] settings;
(* anyseq *)   reg             rst_n, valid;
(* anyseq *)   reg [29:0]      request;
(* anyseq *)   reg [7:0]       d_in;

wire       ready, responds, idle, res, a0, d_oe, wr_n, rd_n, rw, scl, si;
wire       xscl, lp, yd, fr, doff_n, shl;
wire [1:0] cs_n, e;
wire [7:0] response, d;

lcdv_master #(.Buses(Buses), .CountWidth(Width), .PauseWidth(Width)) dut (
  .clk_i(clk_i), .rst_ni(rst_n), .settings_i(settings),
  .req_valid_i(valid), .req_ready_o(ready), .req_i(request),
  .rsp_valid_o(responds), .rsp_data_o(response), .idle_o(idle),
  .lcd_res_o(res), .lcd_a0_o(a0), .lcd_cs_no(cs_n), .lcd_d_o(d), .lcd_d_oe_o(d_oe), .lcd_d_i(d_in),
  .lcd_wr_no(wr_n), .lcd_rd_no(rd_n), .lcd_e_o(e), .lcd_rw_o(rw), .lcd_scl_o(scl), .lcd_si_o(si),
  .lcd_xscl_o(xscl), .lcd_lp_o(lp), .lcd_yd_o(yd), .lcd_fr_o(fr), .lcd_doff_no(doff_n),
  .lcd_shl_o(shl)
);

wire takes = rst_n && valid && ready;

reg started_q = 1'b0;
reg running_q;

always @(posedge clk_i) {started_q, running_q} <= {1'b1, rst_n};
always @* assume (started_q || !rst_n);

// The count of phase k, and its length where 0 acts as 1.
wire [Wide-1:0] count[9], length[9];

for (genvar k = 0; k < 9; k = k + 1) begin : gen_setting
  assign count[k]  = settings[32*(5+k) +: Width];
  assign length[k] = count[k] == 0 ? 1 : count[k];
end

function [Wide-1:0] least(input [Wide-1:0] a, input [Wide-1:0] b);
  least = a < b ? a : b;
endfunction

// A limit that spans phases. The solver's time for these grows fast with the width, so the run at
// full width leaves them out.
function [Wide-1:0] sum(input [Wide-1:0] a, input [Wide-1:0] b);
  sum = `SUMS ? a + b : 0;
endfunction

// Whether something of this age, `more` clocks from now, will be as old as `limit`.
function reaches(input [Wide-1:0] age, input [Wide-1:0] more, input [Wide-1:0] limit);
  reaches = {1'b0, age} + more >= limit;
endfunction

// From lcdv_phase_invariants.
wire [Wide-1:0] span, done, left;

// The same for the end of this phase if `waits`, else for now; without an adder, so it is cheap.
function on_course(input [Wide-1:0] age, input waits, input [Wide-1:0] limit);
  on_course = age >= limit || (waits && age >= done && span >= limit);
endfunction
