// Puts lines of bytes on 1, 4 or 8 data lines, the lowest bits first, with a CL2 pulse for each.
#ifndef SHIFTER_H
#define SHIFTER_H

#include <stdbool.h>

#include "program.h"

// What shifting costs, for the host to work out the shortest slot.
#define SHORTEST_HALF_CLOCK_TICKS 3
#define SLOW_CLOCK_EXTRA_TICKS 36
#define BYTE_EXTRA_TICKS 12

// Each byte is XORed with `flip`. If `ends_short`, the last one gets one clock only.
void shift_line(const struct header *header, const uint8_t *line, uint16_t width, uint8_t flip,
                bool ends_short);

#endif
