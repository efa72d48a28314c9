`default_nettype none

// 128 KiB behind one port, shared by the player, who never waits, and the loader.
// What is read arrives one tick later. Words are big-endian, as on the wire.
module program_memory (
    input  wire        clk,
    input  wire        player_read,
    input  wire [16:0] player_address,
    output wire [ 7:0] player_byte,
    output wire        loader_granted,
    input  wire        loader_write,
    input  wire [14:0] loader_address,
    input  wire [31:0] loader_word,
    output reg  [31:0] word
);
  reg  [31:0] words      [0:32767];
  reg  [ 1:0] byte_index;
  wire [14:0] address = player_read ? player_address[16:2] : loader_address;

  assign loader_granted = !player_read;
  assign player_byte = word[{~byte_index, 3'b000}+:8];

  // No read during a write: only then does this map to the iCE40's SPRAM.
  always @(posedge clk) begin
    if (loader_write && loader_granted) words[address] <= loader_word;
    else word <= words[address];
    byte_index <= player_address[1:0];
  end
endmodule
