"""Tests here may be coroutines. Whatever goes wrong in a task of theirs, or of a host's, fails them."""

import asyncio
import inspect

import pytest

from tests.net.club import DEADLINE, Club, Processes


@pytest.hookimpl(tryfirst=True)
def pytest_pyfunc_call(pyfuncitem):
    if not inspect.iscoroutinefunction(test := pyfuncitem.obj):
        return None
    arguments, mishaps = {name: pyfuncitem.funcargs[name] for name in inspect.signature(test).parameters}, []

    async def run():
        asyncio.get_running_loop().set_exception_handler(lambda _, context: mishaps.append(context))
        try:
            async with asyncio.timeout(3 * DEADLINE):
                await test(**arguments)
        finally:
            for helper in (each for each in arguments.values() if isinstance(each, Club | Processes)):
                await helper.close()

    asyncio.run(run())
    assert mishaps == []
    return True


@pytest.fixture
def club(monkeypatch):
    """Hosts and clients in this process. On a busy machine, the clock still waits for programs and links hold."""
    monkeypatch.setattr("trainer.net.clock.PATIENCE", DEADLINE)
    for module in ("server", "client"):
        monkeypatch.setattr(f"trainer.net.{module}.PING_PATIENCE", DEADLINE)
    return Club()


@pytest.fixture
def processes(tmp_path):
    """Real `trainer` commands."""
    return Processes(tmp_path)
