# The library's black boxes in VHDL-93. Their arguments are as in verilog.yaml.

- BlackBox:
    name: Clash.Signal.Internal.resetPulse#
    kind: Declaration
    template: |-
      -- pragma translate_off
      ~RESULT <= ~IF ~CMPLE[1][~LIT[2]] ~THEN~ARG[1], not ~ARG[1] after ~LONGESTPERIOD ps + ~LIT[0] ps * ~LIT[2] - 100 fs~ELSEnot ~ARG[1]~FI;
      -- pragma translate_on

- BlackBox:
    name: Clash.Signal.Internal.Clock.stoppableClock#
    kind: Declaration
    template: |-
      -- pragma translate_off
      process
      begin
        ~RESULT <= ~IF ~ARG[1] ~THEN'0'~ELSE'1'~FI;
        wait for ~LONGESTPERIOD ps;
        while ~ARG[2] loop
          ~RESULT <= not ~RESULT;
          wait for ~LIT[0] ps / 2;
          ~RESULT <= not ~RESULT;
          wait for ~LIT[0] ps / 2;
        end loop;
        wait;
      end process;
      -- pragma translate_on

- BlackBox:
    name: Clash.Signal.Internal.Clock.varyingClock#
    kind: Declaration
    template: |-
      -- pragma translate_off
      process
        variable ~GENSYM[period][0] : time;
      begin
        ~RESULT <= ~IF ~ARG[0] ~THEN'0'~ELSE'1'~FI;
        wait for ~LONGESTPERIOD ps;
        while ~ARG[2] loop
          ~SYM[0] := to_integer(~ARG[1] / 1000000) * 1 ns + to_integer(~ARG[1] rem 1000000) * 1 fs;
          ~RESULT <= not ~RESULT;
          wait for ~SYM[0] / 2;
          ~RESULT <= not ~RESULT;
          wait for ~SYM[0] - ~SYM[0] / 2;
        end loop;
        wait;
      end process;
      -- pragma translate_on

- BlackBox:
    name: Clash.Explicit.Testbench.assert#
    kind: Declaration
    template: |-
      -- pragma translate_off
      process (~VAR[clk][0])
        function ~GENSYM[digits][0](~GENSYM[bits][1] : std_logic_vector) return string is
          alias ~GENSYM[ordered][2] : std_logic_vector(1 to ~SYM[1]'length) is ~SYM[1];
          variable ~GENSYM[shown][3] : string(~SYM[2]'range);
        begin
          for ~GENSYM[i][4] in ~SYM[3]'range loop
            ~SYM[3](~SYM[4]) := std_logic'image(~SYM[2](~SYM[4]))(2);
          end loop;
          return ~SYM[3];
        end;
      begin
        if ~IF ~ARG[1] ~THENrising~ELSEfalling~FI_edge(~VAR[clk][0]) then
          assert ~ARG[3]
            report ~LIT[2]~IF ~SIZE[~TYP[4]] ~THEN & ", expected: " & ~SYM[0](~TOBV[~ARG[5]][~TYP[5]])
              & ", actual: " & ~SYM[0](~TOBV[~ARG[4]][~TYP[4]])~ELSE~FI
            severity failure;
        end if;
      end process;
      -- pragma translate_on~IF ~SIZE[~TYPO] ~THEN
      ~RESULT <= ~ARG[6];~ELSE~FI

- BlackBox:
    name: Clash.Explicit.Testbench.matches#
    kind: Expression
    template: |-
      ~IF ~SIZE[~TYP[0]] ~THENto_x01(~ARG[0] xor ~ARG[1]) = to_x01(~ARG[1] xor ~ARG[1])~ELSEtrue~FI

- BlackBox:
    name: Clash.Explicit.BlockRam.DualPort.dualPortRam#
    kind: Declaration
    template: |-
      ~GENSYM[dual_port][0] : block
        type ~GENSYM[ram_type][1] is array (0 to ~LIT[0] - 1) of ~TYP[9];
        shared variable ~GENSYM[ram][2] : ~SYM[1];
        signal ~GENSYM[word_a][3], ~GENSYM[word_b][4] : ~TYP[9];
      begin
        process (~VAR[clk_a][5])
          variable ~GENSYM[address][5] : natural;
        begin
          if ~IF ~ARG[3] ~THENrising~ELSEfalling~FI_edge(~VAR[clk_a][5]) then
            ~SYM[5] := ~IF ~SIZE[~TYP[8]] ~THENto_integer(~ARG[8])~ELSE0~FI;
            if ~ARG[6] and ~SYM[5] < ~LIT[0] then
              if ~ARG[7] then
                ~SYM[2](~SYM[5]) := ~ARG[9];
              end if;
              ~SYM[3] <= ~SYM[2](~SYM[5]);
            end if;
          end if;
        end process;
        process (~VAR[clk_b][10])
          variable ~SYM[5] : natural;
        begin
          if ~IF ~ARG[4] ~THENrising~ELSEfalling~FI_edge(~VAR[clk_b][10]) then
            ~SYM[5] := ~IF ~SIZE[~TYP[13]] ~THENto_integer(~ARG[13])~ELSE0~FI;
            if ~ARG[11] and ~SYM[5] < ~LIT[0] then
              if ~ARG[12] then
                ~SYM[2](~SYM[5]) := ~ARG[14];
              end if;
              ~SYM[4] <= ~SYM[2](~SYM[5]);
            end if;
          end if;
        end process;
        ~RESULT <= ~TOBV[~SYM[3]][~TYP[9]] & ~TOBV[~SYM[4]][~TYP[9]];
      end block;

- BlackBox:
    name: Clash.Explicit.DDR.clockSelect#
    kind: Declaration
    template: ~RESULT <= ~ARG[1] when ~ARG[0] = '1' else ~ARG[2];

- BlackBox:
    name: Clash.Signal.BiSignal.writeToBiSignal#
    kind: Declaration
    template: |-
      ~VAR[bus][0] <= ~ARG[2] when ~ARG[1] else (others => 'Z');
      ~RESULT <= '0';

- BlackBox:
    name: Clash.Explicit.DDR.asClock#
    kind: Expression
    template: ~ARG[0]
