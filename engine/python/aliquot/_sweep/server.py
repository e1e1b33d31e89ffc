"""The fork server: it forks a process for the next task, waits for its end, and repeats.

Orders come on standard input and replies go to standard output, but only the forks touch them. So
the server never sees a task, and each starts from the same state. A fork that fails may leave half
a message in either pipe. The server then ends too, and its exit status tells how the fork ended.

Whatever is imported here makes each fork dearer, above all modules with hooks on fork, such as
threading and logging.
"""

import fcntl
import gc
import os
import select
import signal
import sys
from typing import BinaryIO, NoReturn

from aliquot import _core
from aliquot._sweep.child import OUT_OF_MEMORY_STATUS, run_next_task

#: As in a shell, this plus its number is the exit status that stands for a signal.
SIGNAL_STATUS = 128


def main(lifeline: int, memory_limit: int) -> NoReturn:
    relied_on = [signal.SIGALRM, signal.SIGCHLD, signal.SIGIO]
    for number in relied_on:
        signal.signal(number, signal.SIG_DFL)
    signal.pthread_sigmask(signal.SIG_UNBLOCK, relied_on)
    _core.exit_when_out_of_memory(OUT_OF_MEMORY_STATUS)
    gc.disable()  # A collection would touch every page.
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # FLINT prints its last words to standard output.
    os.set_blocking(2, False)  # Nobody reads them before we have ended.
    while (status := _fork_and_wait(lifeline, replies, memory_limit)) == 0:
        pass
    os._exit(status if status > 0 else SIGNAL_STATUS - status)


def _fork_and_wait(lifeline: int, replies: BinaryIO, memory_limit: int) -> int:
    """Each of the two holds one end of an empty pipe, and so learns when the other is gone."""
    server = os.getpid()
    servers_end, forks_end = os.pipe()
    if (fork := os.fork()) == 0:
        status = 1
        try:
            os.close(servers_end)
            fcntl.fcntl(forks_end, fcntl.F_SETOWN, os.getpid())
            fcntl.fcntl(forks_end, fcntl.F_SETFL, os.O_ASYNC)  # On Linux, SIGIO then ends us.
            if os.getppid() == server:
                status = run_next_task(sys.stdin.buffer, replies, memory_limit)
        except BaseException:
            sys.excepthook(*sys.exc_info())
        finally:
            os._exit(status)
    os.close(forks_end)
    hang_ups = select.poll()
    hang_ups.register(lifeline, select.POLLIN)
    hang_ups.register(servers_end, select.POLLIN)
    is_cut = lifeline in dict(hang_ups.poll())
    if is_cut:
        os.kill(fork, signal.SIGKILL)
    _, status = os.waitpid(fork, 0)
    os.close(servers_end)
    return -signal.SIGKILL if is_cut else os.waitstatus_to_exitcode(status)
