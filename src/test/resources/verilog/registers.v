module dff(q, qn, d, clk, rst_n);
  input d, clk, rst_n;
  output q, qn;
  reg q;
  always @(posedge clk or negedge rst_n)
    if (!rst_n) q <= 1'b0;
    else q <= d;
  assign qn = ~q;
endmodule

module registers(input clk, rst, en, clear, input [3:0] d,
                 output reg [3:0] shift = 4'b1001, output reg [0:3] held, output reg toggle,
                 output reg [1:0] state, output reg late, first, second, kept, forced,
                 output reg never_known, output reg [2:0] partly = 3'b1x0, output reg fixed = 1,
                 output q);
  localparam IDLE = 2'b00, RUN = 2'b01, DONE = 2'b11;
  reg started = 0;
  wire rst_n = ~rst;
  initial toggle = 0;
  initial begin held = 4'hA; {first, second} = 2; late = 1; kept = 0; end

  dff plain(q, , d[0], clk, rst_n);

  always @(posedge clk) begin
    started <= 1;
    shift <= {shift[2:0], d[0]};
    if (clear) held <= 0;
    else if (en) held <= d;
    if (en) toggle <= ~toggle;
    if (d == 4'd5) shift[1] <= 1;
    never_known <= ~never_known;
    if (d == 15) partly <= {partly[0], d[1:0]};
  end

  always @(negedge clk) if (started) late <= #2 d[1] ^ toggle;

  always @(posedge clk, posedge rst) begin : machine
    if (rst == 1'b1) begin
      state <= DONE;
    end else begin
      kept <= d[2];
      if (en) begin
        if (d[3]) state <= RUN; else state <= {state[0], d[1]};
      end else if (clear) state <= IDLE;
      else ;
    end
  end

  always @(posedge clk) begin
    first = d[3];
    if (en) first = ~first;
    second = first & d[2];
  end

  always @(negedge rst_n or posedge clk)
    if (rst_n) forced <= d[1]; else forced <= 1;
endmodule
