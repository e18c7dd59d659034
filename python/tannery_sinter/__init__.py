"""Runs Tannery's bit-exact hardware decoder inside sinter.

    sinter collect --decoders tannery --custom_decoders_module_function tannery_sinter:decoders ...
"""
from .decoder import CompiledTanneryDecoder, TanneryDecoder, decoders
from .process import TanneryError

__all__ = ["CompiledTanneryDecoder", "TanneryDecoder", "TanneryError", "decoders"]
