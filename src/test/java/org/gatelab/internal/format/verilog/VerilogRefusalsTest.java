package org.gatelab.internal.format.verilog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.gatelab.internal.flags.Flags;
import org.gatelab.internal.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerilogRefusalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
          reg y; always @(posedge clk or a) y <= a;   => 8 unsupported => its edge too
          assign y = f(a);                            => 12 undeclared => a bit is selected as in a[0]
          typedef struct packed { logic p; } t;       => 9 unsupported => --yosys
          assign y = v > 2.5;                         => 12 unsupported => beside a real number
          if (a) assign y = b;                        => 5 syntax => inside always
          assign y = v[a:0];                          => 14 unsupported => a constant is needed
          assign y = a'(b + clk);                     => 13 syntax => no prime
          reg y = a;                                  => 9 unsupported => write assign
          reg y; always @* y <= #1 a;                 => 18 unsupported => a wire with a delay
          reg y; always @* y = a; always @* y = b;    => 35 two-drivers => in one block
          reg y; always @* begin reg t = 0; y = t; end => 28 unsupported => only once
          assign y = $random;                         => 12 unsupported => test bench
          assign y = ~v == 0.0;                       => 12 unsupported => beside a real number
          wor w;                                      => 1 unsupported => wired logic
          assign y = a | 1'bz;                        => 8 unsupported => z in this place
          pmos (y, a, b);                             => 1 unsupported => transistors
          and #(1, 2) (y, a, b);                      => 7 unsupported => unequal rise and fall
          and #(1:2:3) (y, a, b);                     => 8 unsupported => min:typ:max
          and #1.5 (y, a, b);                         => 6 unsupported => whole steps
          and (strong1, weak0) (y, a, b);             => 6 unsupported => strengths
          wire #2 w;                                  => 9 unsupported => delay on a wire
          defparam u.N = 2;                           => 1 unsupported => at the instance
          specify (a *> y) = 2; endspecify            => 1 unsupported => each delay on a gate
          reg y; initial #5 y = 0;                    => 16 unsupported => test bench
          reg y; always #5 y = ~y;                    => 8 unsupported => test bench
          `include "cells.v"                          => 1 no-such-file => --lib
          assign y = 1`b0;                            => 13 unknown-macro => apostrophe
          assign y = 1’b0;                            => 13 syntax => plain ASCII
          assign y = 2'b12;                           => 13 bad-number => digits of that base
          y = a;                                      => 1 syntax => assign y
          asign y = a;                                => 1 syntax => did you mean 'assign'
          and (y, a, b)                               => 13 syntax => semicolon is missing
          assign y = a'b + ab';                       => 13 syntax => no prime
          and (y, a', b);                             => 10 syntax => no prime
          assign y = a and b;                         => 14 syntax => & for AND
          assign y = a AND b;                         => 14 syntax => & for AND
          assign y = and(a, b);                       => 12 syntax => statement of its own
          buf (y, a) buf (w, b);                      => 12 syntax => end each gate with ;
          and g #2 (y, a, b);                         => 7 syntax => before the name
          and (y, a, b,);                             => 14 syntax => take out the comma
          wire carry-in;                              => 11 syntax => hyphen
          wire and;                                   => 6 syntax => is a keyword
          and g(.y(y), .a(a));                        => 7 syntax => pins have no names
          and (a, b, y);                              => 6 drives-input => output comes first
          not (a, y);                                 => 6 drives-input => output comes first
          assign a = y;                               => 8 drives-input => on the left
          AND g(y, a, b);                             => 1 unknown-module => did you mean 'and'
          assign y = clck;                            => 12 undeclared => did you mean 'clk'
          and (y, a, clck);                           => 12 undriven => did you mean 'clk'
          and (y, a, v);                              => 12 width => takes one bit
          and (y);                                    => 1 input-count => no input
          assign y = v[4];                            => 12 bad-select => has no [4]
          assign y = a[0];                            => 12 bad-select => one bit
          assign y = ^v[0:3];                         => 13 bad-select => write [3:0]
          assign y = {0{a}};                          => 12 bad-constant => no bits
          assign y = v[1 / 0];                        => 16 bad-constant => by zero
          assign y = a; assign y = b;                 => 22 two-drivers => two drivers
          wire w; wire w;                             => 14 declared-twice => line 2
          reg [1:0] y;                                => 11 declared-twice => same range
          input c;                                    => 7 bad-port => list of ports
          always @(posedge clk) y <= a;               => 23 wire-or-reg => with 'reg'
          reg y; always @(posedge clk, posedge a) y <= b; => 8 bad-reset => test each edge
          reg y; always @(posedge clk, negedge a) if (a) y <= 0; else y <= b; => 8 bad-reset => polarity
          m again(a, b, clk, v, y);                   => 1 includes-itself => m -> m
          /* open                                     => 1 syntax => never ends
          `ifdef A                                    => 1 syntax => `endif
          """)
  void atItsPlaceAndWithAWayOut(String body, String place, String words) {
    assertThat(Texts.errors(Texts.module(body)))
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.position() + " " + error.code().label()).isEqualTo("t.v:2:" + place);
              assertThat(error.in(Flags.COMMAND_LINE)).contains(words);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
          inv i(y, a, b);           => has only 2 ports
          inv i(.o(y), .inn(a));    => did you mean 'in'
          inv i(.o(y), a);          => some by position
          inv i(.o(y), .o(y));      => given twice
          inv i(.o(y), .in());      => is not connected
          inv i(a, y);              => drives the input 'a'
          inv i(~y, a);             => cannot be driven
          inv #2 i(y, a);           => a delay belongs on a gate
          inv (y, a);               => needs a name
          """)
  void aWrongInstance(String body, String words) {
    String inv = "module inv(output o, input in); localparam L = 1; not (o, in); endmodule";
    assertThat(Texts.errors(Texts.module(body) + inv))
        .singleElement()
        .satisfies(error -> assertThat(error.toString()).startsWith("t.v:2:").contains(words));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          // nothing                                                         => no-circuit
          module m; input a; endmodule                                       => no-circuit
          module m(a, y); input a; endmodule                                 => bad-port
          module m(input wand a); endmodule                                  => unsupported
          module m(input a, output y); buf (y, a);                           => syntax
          module m(input a); endmodule module m(input b); endmodule          => duplicate-module
          primitive p(y, a); table 0 : 1; endtable endprimitive              => unsupported
          `default_nettype none module m(input a); buf (w, a); endmodule     => undeclared
          """)
  void aWrongFile(String text, String code) {
    assertThat(Texts.errors(text)).map(found -> found.code().label()).containsExactly(code);
  }

  @Test
  void thePublicNetlistsThatAreNoGates() {
    assertThat(Texts.errors(Icarus.read(Needs.netlist("iscas89/s298.v"))))
        .allMatch(error -> error.message().in(Flags.COMMAND_LINE).contains("transistors"))
        .map(error -> error.position().line())
        .containsExactly(12, 14, 16);
    assertThat(Texts.errors(Icarus.read(Needs.netlist("iscas89/s1196.v"))))
        .map(error -> error.position().line() + " " + error.message().in(Flags.COMMAND_LINE))
        .containsExactly("50 the module 'dff' is not defined");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
          module m(input a; output y); endmodule                  => commas part the ports
          module m(input a, output y,); endmodule                 => take out the comma
          module m(input a, ouput y); endmodule                   => did you mean 'output' for 'ouput'
          Module m(input a, output y); endmodule                  => lower case: module
          module m(input a, output y); buf (y, a); end module     => as one word
          module m(input a, output y); buf (y, a); endmodul       => did you mean 'endmodule'
          module m(input a, output y);\\n# note\\nendmodule         => starts with //
          module m(input a, output y); buf (w, a); or (w, a, y); endmodule => output comes first
          module m(input a, output y); buf (w, a); not (y, w, a); endmodule => one input, which comes last
          """)
  void aSlipInAWholeFile(String text, String words) {
    assertThatThrownBy(() -> Texts.read(text.replace("\\n", "\n"))).hasMessageContaining(words);
  }
}
