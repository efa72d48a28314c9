#include "shifter.h"

#include "pins.h"

// One clock of six ticks, three of them in the pulse. `step` brings the next bits down meanwhile.
#define FAST_CLOCK(step)                                                             \
  __asm__ volatile("out %[data], %[lowest]\n\tout %[toggle], %[cl2]\n\t" step "\n\t" \
                   "mov %[lowest], %[bits]\n\tout %[toggle], %[cl2]\n\t"             \
                   "and %[lowest], %[mask]"                                          \
                   : [lowest] "+&r"(lowest), [bits] "+&r"(bits)                      \
                   : [data] "I"(_SFR_IO_ADDR(DATA_PORT)), [mask] "r"(mask),          \
                     [toggle] "I"(_SFR_IO_ADDR(CONTROL_TOGGLE)), [cl2] "r"((uint8_t)PIN_CL2))

#define FAST_BIT FAST_CLOCK("lsr %[bits]")

// Inlined for each number of lines, which leaves no decision inside the loop.
static inline __attribute__((always_inline)) void shift_fast(const uint8_t *line, uint16_t width,
                                                             uint8_t flip, uint8_t lines) {
  const uint8_t mask = (1u << lines) - 1;
  for (const uint8_t *end = line + width; line != end;) {
    uint8_t bits = *line++ ^ flip;
    uint8_t lowest = bits & mask;
    if (lines == 1) {
      FAST_BIT; FAST_BIT; FAST_BIT; FAST_BIT; FAST_BIT; FAST_BIT; FAST_BIT;
    } else if (lines == 4) {
      FAST_CLOCK("swap %[bits]");
    }
    FAST_CLOCK("nop");
  }
}

static void shift_slowly(uint8_t bits, uint8_t lines, uint8_t clocks, uint8_t turns) {
  const uint8_t mask = lines == 1 ? 0x01 : lines == 4 ? 0x0f : 0xff;
  do {
    DATA_PORT = bits & mask;
    CONTROL_TOGGLE = PIN_CL2;
    _delay_loop_1(turns);
    CONTROL_TOGGLE = PIN_CL2;
    _delay_loop_1(turns);
    bits = lines == 1 ? bits >> 1 : bits >> 4;
  } while (--clocks);
}

void shift_line(const struct header *header, const uint8_t *line, uint16_t width, uint8_t flip,
                bool ends_short) {
  const uint8_t lines = header->bus & BUS_LINES;
  const uint8_t turns = delay_turns(header->half_clock_ticks);
  width -= ends_short;
  if (header->half_clock_ticks > SHORTEST_HALF_CLOCK_TICKS) {
    const uint8_t clocks = lines == 1 ? 8 : lines == 4 ? 2 : 1;
    for (uint16_t i = 0; i < width; i++) shift_slowly(line[i] ^ flip, lines, clocks, turns);
  } else if (lines == 1) {
    shift_fast(line, width, flip, 1);
  } else if (lines == 4) {
    shift_fast(line, width, flip, 4);
  } else {
    shift_fast(line, width, flip, 8);
  }
  if (ends_short) shift_slowly(line[width] ^ flip, lines, 1, turns);
}
