const words = (text: string): readonly string[] => text.trim().split(/\s+/);

/** Those of SystemVerilog too, since many tools read every Verilog file as that. */
export const VERILOG_KEYWORDS: ReadonlySet<string> = new Set(
  words(`
    accept_on alias always always_comb always_ff always_latch and assert assign assume automatic before begin bind bins
    binsof bit break buf bufif0 bufif1 byte case casex casez cell chandle checker class clocking cmos config const
    constraint context continue cover covergroup coverpoint cross deassign default defparam design disable dist do edge
    else end endcase endchecker endclass endclocking endconfig endfunction endgenerate endgroup endinterface endmodule
    endpackage endprimitive endprogram endproperty endsequence endspecify endtable endtask enum event eventually expect
    export extends extern final first_match for force foreach forever fork forkjoin function generate genvar global
    highz0 highz1 if iff ifnone ignore_bins illegal_bins implements implies import incdir include initial inout input
    inside instance int integer interconnect interface intersect join join_any join_none large let liblist library
    local localparam logic longint macromodule matches medium modport module nand negedge nettype new nexttime nmos nor
    noshowcancelled not notif0 notif1 null or output package packed parameter pmos posedge primitive priority program
    property protected pull0 pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase
    randsequence rcmos real realtime ref reg reject_on release repeat restrict return rnmos rpmos rtran rtranif0
    rtranif1 s_always s_eventually s_nexttime s_until s_until_with scalared sequence shortint shortreal showcancelled
    signed small soft solve specify specparam static string strong strong0 strong1 struct super supply0 supply1
    sync_accept_on sync_reject_on table tagged task this throughout time timeprecision timeunit tran tranif0 tranif1
    tri tri0 tri1 triand trior trireg type typedef union unique unique0 unsigned until until_with untyped use uwire var
    vectored virtual void wait wait_order wand weak weak0 weak1 while wildcard wire with within wor xnor xor
    bool wone wreal`),
);

/** Legal, but Verilator turns names into C++ and knows SystemVerilog's built-in classes. */
export const VERILOG_UNWISE: ReadonlySet<string> = new Set(
  words(`
    abort asm auto bitand bitor catch cdecl char compl complex const_iterator delete deque double explicit false far
    float friend goto huge inline interrupt iterator list long mailbox map mutable namespace near operator override
    pascal private process public queue reference register requires semaphore sensitive set short sizeof stack std
    switch template throw true try typeid typename using vector volatile`),
);

/** In lower case. Those of VHDL-2008 too, and every library name that generated code relies on. */
export const VHDL_KEYWORDS: ReadonlySet<string> = new Set(
  words(`
    abs access after alias all and architecture array assert assume assume_guarantee attribute begin block body buffer
    bus case component configuration constant context cover default disconnect downto else elsif end entity exit
    fairness file for force function generate generic group guarded if impure in inertial inout is label library
    linkage literal loop map mod nand new next nor not null of on open or others out package parameter port postponed
    procedure process property protected pure range record register reject release rem report restrict
    restrict_guarantee return rol ror select sequence severity shared signal sla sll sra srl strong subtype then to
    transport type unaffected units until use variable vmode vprop vunit wait when while with xnor xor
    boolean falling_edge false ieee integer natural numeric_std resize rising_edge shift_left shift_right signed std
    std_logic std_logic_1164 std_logic_vector string to_integer true unsigned work`),
);

/** Legal, but a template may rely on their usual meaning. */
export const VHDL_UNWISE: ReadonlySet<string> = new Set(
  words(`
    bit bit_vector character error failure fs is_x line math_real ms note now ns positive ps real rotate_left
    rotate_right std_match std_ulogic text time to_01 to_signed to_unsigned to_x01 us warning`),
);
