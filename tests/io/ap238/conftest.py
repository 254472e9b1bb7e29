import pytest

from tests.ap238 import Draft


@pytest.fixture
def draft():
    return Draft()
