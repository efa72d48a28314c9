#include "loader.h"

#include <util/atomic.h>

#include "player.h"
#include "program.h"
#include "shifter.h"

// All but 512 bytes of the RAM, which are for the variables and the stack.
#define MEMORY_BYTES 7680
#define MEMORY_ADDRESS 0x40000ul

#define MAGIC_WORD 0x52434f4cul  // "RCOL"
#define PLAY_WORD 0x504c4159ul   // "PLAY"
#define STOP_WORD 0x53544f50ul   // "STOP"

enum { START = 0x10, LENGTH, CRC, COMMAND, SCRATCH = 0x400 };
enum { IDLE, CHECKING, WAITING, REJECTED };

struct region {
  uint16_t start, length;
  uint32_t crc;
};

static uint8_t memory[MEMORY_BYTES];
static struct region next, active;
static uint8_t state;
static uint16_t checked;
static uint32_t crc, scratch;

static bool busy(void) { return state == CHECKING || state == WAITING; }

static bool holds(const struct region *region, uint16_t offset) {
  return (uint16_t)(offset - region->start) < region->length;
}

// Until this sees that the player took the offer, both programs stay locked.
static void notice_taking(void) {
  if (state != WAITING) return;
  bool taken;
  ATOMIC_BLOCK(ATOMIC_FORCEON) { taken = !player.offered; }
  if (taken) {
    active = next;
    state = IDLE;
  }
}

static void play(void) {
  const bool in_range = next.length >= sizeof(struct header) && next.length <= MEMORY_BYTES &&
                        next.start <= MEMORY_BYTES - next.length;
  state = in_range ? CHECKING : REJECTED;
  checked = 0;
  crc = 0xfffffffful;
}

static void stop(void) {
  // From here on the player takes no offer.
  player.stop = true;
  notice_taking();
  ATOMIC_BLOCK(ATOMIC_FORCEON) { player.offered = 0; }
  state = IDLE;
}

uint32_t loader_read(uint32_t address) {
  if (address - MEMORY_ADDRESS < MEMORY_BYTES / 4) {
    return __builtin_bswap32(*(const uint32_t *)&memory[(uint16_t)address * 4]);
  }
  uint32_t cycles;
  switch (address) {
    case 0: return MAGIC_WORD;
    case 1: return 0x00010002;  // Version 1 of the map, on board 2.
    case 2: return F_CPU;
    case 3: return MEMORY_BYTES;
    case 4: return SLOT_TICKS;
    case 5:
      return (uint32_t)SHORTEST_HALF_CLOCK_TICKS << 24 | (uint32_t)SLOW_CLOCK_EXTRA_TICKS << 16 |
             BYTE_EXTRA_TICKS << 8 | SERIAL_SHARE;
    case 6: return player.late << 8 | state << 4 | player.phase;
    case 7: return active.start;
    case 8: return active.length;
    case 9: return active.crc;
    case 10:
      ATOMIC_BLOCK(ATOMIC_FORCEON) { cycles = player.cycles; }
      return cycles;
    case SCRATCH: return scratch;
    default: return 0;
  }
}

void loader_write(uint32_t address, uint32_t word) {
  if (address - MEMORY_ADDRESS < MEMORY_BYTES / 4) {
    const uint16_t offset = (uint16_t)address * 4;
    if (busy() && holds(&next, offset)) return;
    if (player.phase != OFF && holds(&active, offset)) return;
    *(uint32_t *)&memory[offset] = __builtin_bswap32(word);
  } else if (address == SCRATCH) {
    scratch = word;
  } else if (address == COMMAND && word == STOP_WORD) {
    stop();
  } else if (!busy()) {
    // A start or length that is not whole words within the memory is held as all ones.
    const uint16_t bytes = word <= MEMORY_BYTES && word % 4 == 0 ? word : 0xffff;
    if (address == START) next.start = bytes;
    if (address == LENGTH) next.length = bytes;
    if (address == CRC) next.crc = word;
    if (address == COMMAND && word == PLAY_WORD) play();
  }
}

bool loader_poll(void) {
  notice_taking();
  if (state != CHECKING) return false;
  if (checked < next.length) {
    // CRC-32 as in zlib.
    uint32_t sum = crc ^ memory[next.start + checked++];
    for (uint8_t bit = 0; bit < 8; bit++) sum = sum & 1 ? sum >> 1 ^ 0xedb88320ul : sum >> 1;
    crc = sum;
  } else if (~crc == next.crc) {
    state = WAITING;
    ATOMIC_BLOCK(ATOMIC_FORCEON) { player.offered = &memory[next.start]; }
  } else {
    state = REJECTED;
  }
  return true;
}
