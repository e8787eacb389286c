"""Making and loading machine code for this processor, with the settings that numba has for its own."""

from contextlib import suppress
from functools import cache
from typing import Any

import llvmlite
import llvmlite.binding as llvm

_ENTRY_NAME = "rainslope_kernel"
_engines: list[Any] = []  # each owns the memory of its code


@cache
def processor() -> tuple[str, str, str, str]:
    """All that code must have in common to be run here: LLVM's version, the system, the model and its features."""
    try:
        features = llvm.get_host_cpu_features().flatten()
    except RuntimeError:  # some systems do not tell
        features = ""
    return llvmlite.__version__, llvm.get_process_triple(), llvm.get_host_cpu_name(), features


def assemble(text: str, entry: str) -> bytes:
    """An object file, from LLVM's text of a module and the name of the function to call."""
    module = llvm.parse_assembly(text)
    module.get_function(entry).name = _ENTRY_NAME
    if outside := [each.name for each in module.functions if each.is_declaration and not each.name.startswith("llvm.")]:
        raise RuntimeError(f"a kernel calls {outside[0]}, which only numba has")
    return _machine().emit_object(module)


def load(code: bytes) -> int:
    """The address of an object file's entry."""
    llvm.check_jit_execution()
    engine = llvm.create_mcjit_compiler(llvm.parse_assembly(""), _machine())
    engine.add_object_file(llvm.ObjectFileRef.from_data(code))
    engine.finalize_object()
    _engines.append(engine)
    if not (address := engine.get_function_address(_ENTRY_NAME)):
        raise RuntimeError("a kernel has no entry")
    return address


def _machine() -> Any:
    with suppress(RuntimeError):  # llvmlite needs this until 0.44, and refuses it from then on
        llvm.initialize()
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    _, system, model, features = processor()
    target = llvm.Target.from_triple(system)
    placing = "static" if target.name.startswith("x86") else "pic" if target.name.startswith("ppc") else "default"
    return target.create_target_machine(model, features, opt=3, reloc=placing, codemodel="jitdefault", jit=True)
