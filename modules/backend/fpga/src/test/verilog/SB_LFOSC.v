`default_nettype none

// Stands in for the iCE40's slow oscillator, at a rate that keeps benches short.
module SB_LFOSC (
    input  wire CLKLFPU,
    input  wire CLKLFEN,
    output reg  CLKLF
);
  initial CLKLF = 0;

  always #101 CLKLF <= !CLKLF && CLKLFPU && CLKLFEN;
endmodule
