# The library's black boxes in Verilog-2001, which SystemVerilog uses too. A delay counts tenths of a picosecond.
# Generated clocks have their first active edge together, at ~LONGESTPERIOD.

# period, asserted level, cycles. It lets go just ahead of the next active edge, so both edges of its last cycle see it.
- BlackBox:
    name: Clash.Signal.Internal.resetPulse#
    kind: Declaration
    outputReg: true
    template: |-
      // synthesis translate_off
      initial begin
        ~RESULT = ~IF ~CMPLE[~LIT[2]][0] ~THEN!~ELSE~FI~ARG[1];~IF ~CMPLE[1][~LIT[2]] ~THEN
        #1 ~RESULT = ~ARG[1];
        #(64'd~LONGESTPERIOD0 + 64'd~LIT[0]0 * 64'd~LIT[2] - 2) ~RESULT = !~ARG[1];~ELSE~FI
      end
      // synthesis translate_on

# period, rising, run
- BlackBox:
    name: Clash.Signal.Internal.Clock.stoppableClock#
    kind: Declaration
    outputReg: true
    template: |-
      // synthesis translate_off
      initial begin
        ~RESULT = !~ARG[1];
        #(64'd~LONGESTPERIOD0);
        while (~ARG[2] !== 1'b0) begin
          ~RESULT = ~ARG[1];
          #(64'd~LIT[0]0 / 2) ~RESULT = !~ARG[1];
          #(64'd~LIT[0]0 / 2);
        end
        $finish;
      end
      // synthesis translate_on

# rising, period in femtoseconds, run
- BlackBox:
    name: Clash.Signal.Internal.Clock.varyingClock#
    kind: Declaration
    outputReg: true
    template: |-
      // synthesis translate_off
      reg [63:0] ~GENSYM[period][0];
      initial begin
        ~RESULT = !~ARG[0];
        #(64'd~LONGESTPERIOD0);
        while (~ARG[2] !== 1'b0) begin
          ~SYM[0] = ~ARG[1] / 100;
          ~RESULT = ~ARG[0];
          #(~SYM[0] / 2) ~RESULT = !~ARG[0];
          #(~SYM[0] - ~SYM[0] / 2);
        end
        $finish;
      end
      // synthesis translate_on

# clock, rising, message, holds, actual, expected, result
- BlackBox:
    name: Clash.Explicit.Testbench.assert#
    kind: Declaration
    template: |-
      // synthesis translate_off
      always @(~IF ~ARG[1] ~THENposedge~ELSEnegedge~FI ~VAR[clk][0]) begin
        if (~ARG[3] !== 1'b1) begin
          ~IF ~SIZE[~TYP[4]] ~THEN$display("@%0t: %s, expected: %b, actual: %b", $time, ~LIT[2], ~ARG[5], ~ARG[4]);~ELSE$display("@%0t: %s, not as expected", $time, ~LIT[2]);~FI
          $finish;
        end
      end
      // synthesis translate_on~IF ~SIZE[~TYPO] ~THEN
      assign ~RESULT = ~ARG[6];~ELSE~FI

# actual, expected
- BlackBox:
    name: Clash.Explicit.Testbench.matches#
    kind: Expression
    template: |-
      ~IF ~SIZE[~TYP[0]] ~THEN(~ARG[0] ^ ~ARG[1]) === (~ARG[1] ^ ~ARG[1])~ELSE1'b1~FI

# depth, two periods, two edges, and for each port: clock, enable, write, address, word
- BlackBox:
    name: Clash.Explicit.BlockRam.DualPort.dualPortRam#
    kind: Declaration
    template: |-
      /* verilator lint_off MULTIDRIVEN */
      reg [~SIZE[~TYP[9]]-1:0] ~GENSYM[ram][0] [0:~LIT[0]-1];
      /* verilator lint_on MULTIDRIVEN */
      reg [~SIZE[~TYP[9]]-1:0] ~GENSYM[word_a][1], ~GENSYM[word_b][2];
      always @(~IF ~ARG[3] ~THENposedge~ELSEnegedge~FI ~VAR[clk_a][5]) begin
        if (~ARG[6]) begin
          ~SYM[1] <= ~SYM[0][~IF ~SIZE[~TYP[8]] ~THEN~ARG[8]~ELSE0~FI];
          if (~ARG[7]) begin
            ~SYM[1] <= ~ARG[9];
            ~SYM[0][~IF ~SIZE[~TYP[8]] ~THEN~ARG[8]~ELSE0~FI] <= ~ARG[9];
          end
        end
      end
      always @(~IF ~ARG[4] ~THENposedge~ELSEnegedge~FI ~VAR[clk_b][10]) begin
        if (~ARG[11]) begin
          ~SYM[2] <= ~SYM[0][~IF ~SIZE[~TYP[13]] ~THEN~ARG[13]~ELSE0~FI];
          if (~ARG[12]) begin
            ~SYM[2] <= ~ARG[14];
            ~SYM[0][~IF ~SIZE[~TYP[13]] ~THEN~ARG[13]~ELSE0~FI] <= ~ARG[14];
          end
        end
      end
      assign ~RESULT = {~SYM[1], ~SYM[2]};

# clock, value while high, value while low
- BlackBox:
    name: Clash.Explicit.DDR.clockSelect#
    kind: Expression
    template: "~ARG[0] ? ~ARG[1] : ~ARG[2]"

# bus, drive, value
- BlackBox:
    name: Clash.Signal.BiSignal.writeToBiSignal#
    kind: Declaration
    template: |-
      assign ~VAR[bus][0] = ~ARG[1] ? ~ARG[2] : {~SIZE[~TYP[0]]{1'bz}};
      assign ~RESULT = 1'b0;

- BlackBox:
    name: Clash.Explicit.DDR.asClock#
    kind: Expression
    template: ~ARG[0]
