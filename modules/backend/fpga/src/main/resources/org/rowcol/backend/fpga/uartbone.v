`default_nettype none

// Turns LiteX UARTBone commands into accesses of one word. A request stands until it is done.
module uartbone #(
    parameter [7:0] BIT_TICKS = 12,
    parameter [23:0] TIMEOUT_TICKS = 1_200_000
) (
    input  wire        clk,
    input  wire        reset,
    input  wire        rx,
    output wire        tx,
    output wire        request,
    output reg         write,
    output reg  [31:0] address,
    output reg  [31:0] word,
    input  wire        done,
    input  wire [31:0] read_word
);
  localparam [2:0] IDLE = 0, COUNT = 1, ADDRESS = 2, RECEIVE = 3, ACCESS = 4, SEND = 5, STEP = 6;

  reg  [ 2:0] state;
  reg         rising;
  reg  [ 7:0] words_left;
  reg  [ 1:0] byte_index;
  reg  [23:0] age_ticks;
  wire        received;
  wire [ 7:0] rx_byte;
  wire        tx_ready;
  wire        last_byte = byte_index == 3;

  uart_rx #(.BIT_TICKS(BIT_TICKS)) receiver (
      .clk(clk), .reset(reset), .rx(rx), .valid(received), .data(rx_byte));
  uart_tx #(.BIT_TICKS(BIT_TICKS)) sender (
      .clk(clk), .reset(reset), .valid(state == SEND), .data(word[31:24]), .ready(tx_ready),
      .tx(tx));

  assign request = state == ACCESS;

  always @(posedge clk) begin
    age_ticks <= state == IDLE ? 0 : age_ticks + 1;
    case (state)
      IDLE:
      if (received && rx_byte >= 1 && rx_byte <= 4) begin
        write <= rx_byte[0];
        rising <= rx_byte <= 2;
        byte_index <= 0;
        state <= COUNT;
      end
      COUNT:
      if (received) begin
        words_left <= rx_byte;
        state <= ADDRESS;
      end
      ADDRESS:
      if (received) begin
        address <= {address[23:0], rx_byte};
        byte_index <= byte_index + 1;
        if (last_byte) state <= words_left == 0 ? IDLE : write ? RECEIVE : ACCESS;
      end
      RECEIVE:
      if (received) begin
        word <= {word[23:0], rx_byte};
        byte_index <= byte_index + 1;
        if (last_byte) state <= ACCESS;
      end
      ACCESS:
      if (done) begin
        word  <= read_word;
        state <= write ? STEP : SEND;
      end
      SEND:
      if (tx_ready) begin
        word <= word << 8;
        byte_index <= byte_index + 1;
        if (last_byte) state <= STEP;
      end
      default: begin
        if (rising) address <= address + 1;
        words_left <= words_left - 1;
        state <= words_left == 1 ? IDLE : write ? RECEIVE : ACCESS;
      end
    endcase
    if (reset || (state != IDLE && age_ticks == TIMEOUT_TICKS)) state <= IDLE;
  end
endmodule
