package org.rowcol.core.pipeline;

import java.util.List;
import org.rowcol.core.api.Ladder;
import org.rowcol.core.api.SlotCursor;
import org.rowcol.core.api.Waveform;

/**
 * A waveform: some pictures for some frames each and, if it has two halves, all of that again
 * inverted.
 *
 * @param frames how many each picture lasts
 */
record Cycle(
    Method method,
    Schedule schedule,
    Voltages voltages,
    int rows,
    int columns,
    List<PictureData> pictures,
    List<Long> frames,
    int halves)
    implements Waveform {

  long framesPerHalf() {
    return frames.stream().mapToLong(Long::longValue).sum();
  }

  @Override
  public long slotCount() {
    return halves * framesPerHalf() * schedule.periodsPerFrame() * schedule.subSlots();
  }

  @Override
  public int slotsPerField() {
    return schedule.slotsPerField();
  }

  @Override
  public double cycleS() {
    return halves * framesPerHalf() * schedule.frameS();
  }

  @Override
  public List<Ladder> ladders() {
    return voltages.ladders();
  }

  @Override
  public SlotCursor slots() {
    return new Sequencer(this);
  }
}
