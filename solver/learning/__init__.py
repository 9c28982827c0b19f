"""The procedure library, and how it is learnt from past cases."""
