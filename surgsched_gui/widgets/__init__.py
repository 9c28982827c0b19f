"""The parts that every panel shares: colours, style, commands, labels and small dialogs."""
