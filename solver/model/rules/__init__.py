"""The one checker. It names each rule that a plan breaks, and shares no code with the searches."""
