// SPDX-License-Identifier: MIT
// The bus master: one request port in front of every bus. docs/core.md describes the request word
// and the settings. Tie settings_i to LCDV_SETTINGS from `lcdverify params`, and synthesis keeps
// only that bus with its counts built in; drive it from registers, and software sets the timing.
`default_nettype none

module lcdv_master #(
  parameter [5:0] Buses      = 6'b111111,  // bit n: bus n can be chosen
  parameter       CountWidth = 16,         // bits of a bus count; 2 to 32
  parameter       PauseWidth = 23,         // bits of a reset count or a wait; 2 to 32
  parameter       WriteOnly  = 0           // leaves out reads and polling; lcd_d_oe_o stays high
) (
  input  wire             clk_i,
  input  wire             rst_ni,      // synchronous

  // verilator lint_off UNUSED
  input  wire [32*14-1:0] settings_i,  // change them only while idle_o is high
  // verilator lint_on UNUSED

  input  wire             req_valid_i,
  output wire             req_ready_o,
  input  wire [29:0]      req_i,
  output wire             rsp_valid_o,  // for one clock, with the byte of a read
  output wire [7:0]       rsp_data_o,
  output wire             idle_o,

  output wire             lcd_res_o,
  output wire             lcd_a0_o,
  output wire [1:0]       lcd_cs_no,
  output wire [7:0]       lcd_d_o,
  output wire             lcd_d_oe_o,
  input  wire [7:0]       lcd_d_i,
  // 8080
  output wire             lcd_wr_no,
  output wire             lcd_rd_no,
  // 6800
  output wire [1:0]       lcd_e_o,
  output wire             lcd_rw_o,
  // serial
  output wire             lcd_scl_o,
  output wire             lcd_si_o,
  // stream
  output wire             lcd_xscl_o,
  output wire             lcd_lp_o,
  output wire             lcd_yd_o,
  output wire             lcd_fr_o,
  output wire             lcd_doff_no,
  output wire             lcd_shl_o
);

  localparam Bus8080 = 0, Bus6800 = 1, Bus6800Nibbles = 2, BusSpi = 3, BusSpi3 = 4, BusStream = 5;
  localparam HasParallel = Buses[Bus8080] || Buses[Bus6800] || Buses[Bus6800Nibbles];
  localparam HasSerial   = Buses[BusSpi] || Buses[BusSpi3];
  localparam HasStream   = Buses[BusStream];
  localparam CanRead     = WriteOnly == 0;

  localparam SetBus = 0, SetCommandLevel = 1, SetResetLevel = 2, SetResetWidth = 3;
  localparam SetResetTime = 4, SetCounts = 5;

  // With one kind of bus built in, these are constants and each pin comes straight from a register.
  wire [2:0] bus = settings_i[32*SetBus +: 3];
  wire is_stream   = HasStream && (bus == BusStream || !(HasParallel || HasSerial));
  wire is_serial   = HasSerial && !is_stream && (bus >= BusSpi || !HasParallel);
  wire is_parallel = !is_stream && !is_serial;
  wire is_4bit     = Buses[Bus6800Nibbles] && bus == Bus6800Nibbles;
  wire is_6800     = is_4bit || (Buses[Bus6800] && bus == Bus6800);
  wire is_spi3     = Buses[BusSpi3] && bus == BusSpi3;

  // verilator lint_off UNUSED
  wire [31:0] payload   = {9'd0, req_i[22:0]};
  // verilator lint_on UNUSED
  wire [1:0]  chips     = req_i[24:23];
  wire        poll      = req_i[25];
  wire        nibble    = req_i[26];
  wire        a0        = req_i[27];
  wire        is_second = req_i[28];  // a read, not a write; a wait, not a reset
  wire        is_pause  = req_i[29];

  wire       pause_ready, parallel_ready, serial_ready, stream_ready;
  wire       parallel_idle, serial_idle, stream_idle;
  wire       parallel_a0, serial_a0, parallel_oe, parallel_responds;
  wire [1:0] parallel_cs_n, serial_cs_n;
  wire [7:0] parallel_d;
  wire [3:0] stream_d;

  wire offers       = req_valid_i && pause_ready && !is_pause;
  wire offers_write = offers && !is_second;

  // Where there are no reads, a read leaves the pins alone and is answered with 00.
  reg dropped_read_q;

  always @(posedge clk_i) begin
    dropped_read_q <= 1'b0;
    if (!(CanRead && is_parallel)) dropped_read_q <= rst_ni && offers && is_second && req_ready_o;
  end

  assign rsp_valid_o = parallel_responds || dropped_read_q;
  assign req_ready_o = pause_ready &&
                       (is_stream ? stream_ready : is_serial ? serial_ready : parallel_ready);
  assign idle_o      = pause_ready &&
                       (is_stream ? stream_idle : is_serial ? serial_idle : parallel_idle);
  assign lcd_a0_o    = is_serial ? serial_a0 : parallel_a0;
  assign lcd_cs_no   = is_serial ? serial_cs_n : parallel_cs_n;
  assign lcd_d_o     = is_stream ? {4'h0, stream_d} : parallel_d;
  assign lcd_d_oe_o  = is_stream || (is_parallel && (parallel_oe || !CanRead));

  lcdv_pause #(.Width(PauseWidth)) u_pause (
    .clk_i(clk_i), .rst_ni(rst_ni),
    .reset_level_i(settings_i[32*SetResetLevel]),
    .reset_width_i(settings_i[32*SetResetWidth +: PauseWidth]),
    .reset_time_i(settings_i[32*SetResetTime +: PauseWidth]),
    .start_i(req_valid_i && req_ready_o && is_pause), .is_wait_i(is_second),
    .wait_clocks_i(payload[PauseWidth-1:0]), .ready_o(pause_ready), .res_o(lcd_res_o)
  );

  // A master that is not chosen is held in reset, so its pins rest.
  lcdv_parallel_master #(.CountWidth(CountWidth)) u_parallel (
    .clk_i(clk_i), .rst_ni(rst_ni && is_parallel),
    .is_6800_i(is_6800), .is_4bit_i(is_4bit), .command_level_i(settings_i[32*SetCommandLevel]),
    .counts_i(settings_i[32*SetCounts +: 32*9]),
    .req_valid_i(CanRead ? offers : offers_write), .req_ready_o(parallel_ready),
    .req_read_i(CanRead && is_second), .req_a0_i(a0), .req_nibble_i(nibble),
    .req_poll_i(CanRead && poll), .req_chips_i(chips), .req_data_i(payload[7:0]),
    .rsp_valid_o(parallel_responds), .rsp_data_o(rsp_data_o), .idle_o(parallel_idle),
    .d_o(parallel_d), .d_oe_o(parallel_oe), .d_i(lcd_d_i), .a0_o(parallel_a0),
    .cs_no(parallel_cs_n), .wr_no(lcd_wr_no), .rd_no(lcd_rd_no), .e_o(lcd_e_o), .rw_o(lcd_rw_o)
  );

  lcdv_serial_master #(.CountWidth(CountWidth)) u_serial (
    .clk_i(clk_i), .rst_ni(rst_ni && is_serial),
    .stay_selected_i(is_spi3), .counts_i(settings_i[32*SetCounts +: 32*7]),
    .req_valid_i(offers_write), .req_ready_o(serial_ready), .req_a0_i(a0 && !is_spi3),
    .req_chips_i(chips), .req_data_i(payload[7:0]), .idle_o(serial_idle),
    .a0_o(serial_a0), .cs_no(serial_cs_n), .scl_o(lcd_scl_o), .si_o(lcd_si_o)
  );

  lcdv_stream_master #(.CountWidth(CountWidth)) u_stream (
    .clk_i(clk_i), .rst_ni(rst_ni && is_stream), .counts_i(settings_i[32*SetCounts +: 32*6]),
    .req_valid_i(offers_write), .req_ready_o(stream_ready), .req_nibble_i(a0),
    .req_data_i(payload[3:0]), .idle_o(stream_idle),
    .d_o(stream_d), .xscl_o(lcd_xscl_o), .lp_o(lcd_lp_o), .yd_o(lcd_yd_o), .fr_o(lcd_fr_o),
    .doff_no(lcd_doff_no), .shl_o(lcd_shl_o)
  );

endmodule

`default_nettype wire
