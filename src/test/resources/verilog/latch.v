// A master-slave flip-flop from gates.
module d_latch(input d, enable, output q);
  not #1 (nd, d);
  nand #1 (s, d, enable), (r, nd, enable);
  nand #1 (q, s, qn), (qn, r, q);
endmodule

module master_slave(input d, clk, output q);
  d_latch master(d, ~clk, m);
  d_latch slave(m, clk, q);
endmodule
