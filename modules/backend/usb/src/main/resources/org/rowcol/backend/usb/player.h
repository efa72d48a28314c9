// Loops a program on the pins from the interrupt of timer 1, and powers the panel up and down
// around it. While one slot is on the glass the next is shifted out.
#ifndef PLAYER_H
#define PLAYER_H

#include <stdbool.h>
#include <stdint.h>

// The most that a slot costs besides its bytes, and the share of it, in 256ths, that must be
// added for the serial line to be served.
#define SLOT_TICKS 932
#define SERIAL_SHARE 72

enum phase { OFF, CLEAR, RAMP, PLAY, DRAIN, REST };

struct player {
  uint8_t phase;  // Of the slot that is being shifted out.
  bool stop;      // Power down at the end of the cycle.
  bool late;      // A slot was not ready in time, so the display was cut.
  uint32_t cycles;
  const uint8_t *program;
  const uint8_t *offered;  // To be played next. The player clears this as it takes it.
};

extern volatile struct player player;

// Starts a program that is offered while the display is off.
void player_poll(void);

#endif
