`define MAX(p, q) ((p) > (q) ? (p) : (q))
typedef enum logic [1:0] {IDLE, RUN = 2, DONE} state_t;

module top #(parameter N = 4) (input logic clk, rst, input signed [N-1:0] a, b, input [1:0] s, output logic [7:0] y, q, output [3:0] g);
  state_t state;
  localparam logic [3:0] T [2] = '{3, 4'hx};
  reg [7:0] words [0:3], rom [3:0];
  integer i;
  initial for (i = 0; i < 4; i++) rom[i] = i ** 2;

  function automatic [2:0] first(input [3:0] v);
    for (int k = 0; k < $bits(v); k += 1) if (v[k]) return k;
    first = '1;
  endfunction
  task clear(output [7:0] r); r = 8'(T[s[0]]); endtask

  always_comb begin : pick
    clear(y);
    unique casez ({s, state})
      4'b00??: y = a * b + rom[s];
      4'b01?0, 7: y[s +: 2] = `MAX(a, b) >>> s;
      default: begin while (y > 9) y = y / 3 - 1; if (a inside {1, [3:5]}) disable pick; y[0] = 1'bz; end
    endcase
  end
  always_ff @(posedge clk or posedge rst) if (rst) state <= IDLE; else state <= state_t'(first(a) % 3);
  always @(posedge clk) if (s[0]) words[b[1:0]] <= y; else q <= words[b[1:0]];

  for (genvar j = 0; j < 2; j++) begin : each
    if (j == 0) assign g[j] = a[j]; else part u (.d(g[j - 1]), .q(g[j]), .*);
  end
  part more [1:0] (clk, a[1:0], g[3:2]);
endmodule : top

module part(input clk, d, output reg q);
  always @(clk or d) if (clk) begin q = d; $display("%b", q); end
endmodule
