"""The script that `habuc judge` starts for each run. It gets a job, and writes a report.

The job is one line on standard input. The report goes to the pipe that was standard output.
"""

import _thread
import contextlib
import os
import signal
import sys
import threading

SET_CHILD_SUBREAPER = 36  # of Linux's prctl


def supervise() -> None:
    """Leave this process behind as the parent of all that the program starts, and go on in a copy.

    A process whose own parent has ended then passes to this one, where the judge can still find it.
    """
    import ctypes  # deferred: only Linux needs it

    ctypes.CDLL(None).prctl(SET_CHILD_SUBREAPER, 1, 0, 0, 0)
    if os.fork():
        os.close(sys.stdout.fileno())
        sys.stdin.buffer.read()  # this returns only if the judge itself was killed
        while kill_children():
            os.wait()  # the children of the one that ended have now passed to this process
        os._exit(0)


def kill_children() -> int:
    """Kill every child of this process, and return how many there were."""
    killed = 0
    for name in filter(str.isdigit, os.listdir("/proc")):
        with contextlib.suppress(OSError, IndexError), open(f"/proc/{name}/stat", "rb") as stat:
            if int(stat.read().rpartition(b")")[2].split()[1]) == os.getpid():
                os.kill(int(name), signal.SIGKILL)
                killed += 1
    return killed


def interrupt_after(seconds: float) -> None:
    signal.signal(signal.SIGINT, signal.default_int_handler)
    if sys.platform == "win32":
        threading.Timer(seconds, _thread.interrupt_main).start()
    else:  # a real signal also ends a sleep
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        signal.setitimer(signal.ITIMER_REAL, seconds)


def main() -> None:
    job = sys.stdin.buffer.readline().decode()
    # Only our package is imported from there. The program has the standard library, as in the page.
    sys.path.insert(0, os.path.dirname(os.path.dirname(os.path.dirname(os.path.abspath(__file__)))))
    from game.programs import runner  # deferred: the path must be set first
    from game.programs.job import MEGABYTES  # deferred: the path must be set first

    del sys.path[0]
    if sys.platform == "linux":
        import resource  # deferred: Windows lacks it

        supervise()
        # The judge watches memory too. This limit gives a MemoryError at the program's own line.
        resource.setrlimit(resource.RLIMIT_DATA, (MEGABYTES << 20, MEGABYTES << 20))
    from_judge, report = os.dup(sys.stdin.fileno()), os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    for number in range(3):
        os.dup2(os.open(os.devnull, os.O_RDWR), number)

    def send(text: str) -> None:
        report.write(text.encode())
        report.flush()

    def finish(returned: bool) -> None:
        report.close()
        # The judge finds the program's processes through this one, so it waits to be killed.
        os.read(from_judge, 1)
        os._exit(0)

    runner.run(job, send, finish, interrupt_after)


if __name__ == "__main__":
    main()
