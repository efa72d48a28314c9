`default_nettype none

// The whole device, with nothing in it that belongs to one FPGA. This is what the emulator runs.
module bridge #(
    parameter [31:0] CLOCK_HZ = 12_000_000,
    parameter [31:0] BAUD = 1_000_000
) (
    input  wire       clk,
    input  wire       slow_clk,
    input  wire       reset,
    input  wire       rx,
    output wire       tx,
    output wire [7:0] d,
    output wire       m,
    output wire       a1,
    output wire       a2,
    output wire       flm,
    output wire       dispoff,
    output wire       lcd_on,
    output wire       cl1,
    output wire       cl2
);
  localparam [31:0] BIT_TICKS = CLOCK_HZ / BAUD, TIMEOUT_TICKS = CLOCK_HZ / 10;

  generate
    if (CLOCK_HZ % BAUD != 0 || BIT_TICKS > 255 || TIMEOUT_TICKS >= 1 << 24) begin : guard
      baud_must_divide_a_clock_below_167_mhz_by_at_most_255 refused ();
    end
  endgenerate

  wire request, write, done, granted, memory_write, offered, taken, stop, late, read;
  wire showing, supplied, alive;
  wire [31:0] address, word, read_word, memory_word, cycles;
  wire [16:0] program_start, offset;
  wire [14:0] memory_address;
  wire [7:0] program_byte;
  wire [2:0] phase;

  uartbone #(.BIT_TICKS(BIT_TICKS[7:0]), .TIMEOUT_TICKS(TIMEOUT_TICKS[23:0])) uartbone (
      .clk(clk), .reset(reset), .rx(rx), .tx(tx), .request(request), .write(write),
      .address(address), .word(word), .done(done), .read_word(read_word));
  loader #(.CLOCK_HZ(CLOCK_HZ)) loader (
      .clk(clk), .reset(reset), .request(request), .write(write), .address(address), .word(word),
      .done(done), .read_word(read_word), .granted(granted), .memory_write(memory_write),
      .memory_address(memory_address), .memory_word(memory_word), .offered(offered),
      .taken(taken), .program_start(program_start), .stop(stop), .phase(phase), .late(late),
      .cycles(cycles));
  program_memory memory (
      .clk(clk), .player_read(read), .player_address(program_start + offset),
      .player_byte(program_byte), .loader_granted(granted), .loader_write(memory_write),
      .loader_address(memory_address), .loader_word(word), .word(memory_word));
  player player (
      .clk(clk), .reset(reset), .offered(offered), .taken(taken), .stop(stop), .phase(phase),
      .late(late), .cycles(cycles), .read(read), .offset(offset), .data(program_byte), .d(d),
      .cl1(cl1), .cl2(cl2), .flm(flm), .mode({a2, a1, m}), .dispoff(showing), .lcd_on(supplied));
  clock_watch watch (.clk(clk), .slow_clk(slow_clk), .alive(alive));

  assign dispoff = showing && alive;
  assign lcd_on  = supplied && alive;
endmodule
