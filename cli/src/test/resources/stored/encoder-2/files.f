rtl/tannery_sequencer_rom0.v
rtl/tannery_sequencer_rom1.v
rtl/tannery_sequencer_lane.v
rtl/tannery_sequencer_gates.v
rtl/tannery_sequencer_outcomes.v
rtl/tannery_sequencer_frame.v
rtl/tannery_sequencer.v
