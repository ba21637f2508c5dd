import _thread
import threading

import pytest

import wheeler


@pytest.fixture(autouse=True)
def no_limits():
    """Then none of these calls ends by itself."""
    wheeler.set_limits(states=2**40, memory_bytes=2**50)
    yield
    wheeler.set_limits()


@pytest.mark.parametrize(
    "call",
    [
        lambda: wheeler.read("(a|b)*a(a|b){40}").is_wheeler(),
        lambda: wheeler.census(7, 2),
    ],
)
def test_a_long_call_lets_other_threads_run_and_stops_on_ctrl_c(call):
    # The timer's thread needs the interpreter's lock to send the interrupt.
    threading.Timer(0.2, _thread.interrupt_main).start()
    with pytest.raises(KeyboardInterrupt):
        call()
    assert wheeler.read("a*b").is_wheeler()
