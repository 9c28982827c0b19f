import gc
import threading
import time

import pytest

from solver.model import Fault, InputError
from surgsched_gui.background import Runner


@pytest.fixture
def runner(qapp):
    runner = Runner()
    yield runner
    runner.shutdown()


def until_stopped(job):
    while not job.stopped():
        time.sleep(0.001)
    return "stopped"


def test_work_runs_off_the_window_thread_and_news_arrives_on_it(qtbot, runner):
    heard = []
    runner.progressed.connect(lambda value: heard.append((value, threading.get_ident())))

    def work(job):
        for step in range(1000):
            job.report(step)
        return threading.get_ident()

    with qtbot.waitSignal(runner.finished) as finished:
        runner.start(work)
    assert finished.args[0] != threading.get_ident()
    assert heard[-1] == (999, threading.get_ident())
    assert not runner.running
    assert gc.isenabled()


def test_stop_delivers_the_result(qtbot, runner):
    runner.start(until_stopped)
    with qtbot.waitSignal(runner.finished) as finished:
        runner.stop()
    assert finished.args == ["stopped"]


def test_a_replaced_or_cancelled_job_is_never_heard(qtbot, runner):
    heard = []
    runner.finished.connect(heard.append)
    runner.progressed.connect(heard.append)
    runner.start(lambda job: job.report(until_stopped(job)))
    runner.cancel()
    runner.start(until_stopped)
    with qtbot.waitSignal(runner.finished):
        runner.start(lambda job: "new")
    qtbot.wait(30)
    assert heard == ["new"]


def test_shutdown_waits_for_the_work(qtbot, runner):
    ended = []
    runner.start(lambda job: ended.append(until_stopped(job)))
    with qtbot.assertNotEmitted(runner.finished, wait=20):
        runner.shutdown()
        assert ended == ["stopped"]


def test_bad_input_is_reported_and_other_errors_are_raised(qtbot, runner):
    def refuse(job):
        raise InputError([Fault("No rooms.")])

    with qtbot.waitSignal(runner.failed) as failed:
        runner.start(refuse)
    assert str(failed.args[0]) == "No rooms."
    with qtbot.captureExceptions() as raised:
        runner.start(lambda job: 1 / 0)
        qtbot.waitUntil(lambda: not runner.running)
    assert [kind for kind, *_ in raised] == [ZeroDivisionError]
