"""Running the `arcstep` command, which alone reads users' files and knows words' features."""

import subprocess
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Arcstep:
    program: Path

    def output(self, *arguments: str | Path, text: bytes = b"") -> str:
        command = [self.program, *arguments]
        done = subprocess.run(command, input=text, stdout=subprocess.PIPE, check=False)
        if done.returncode != 0:
            # It has named the cause on standard error.
            raise SystemExit(done.returncode)
        return done.stdout.decode()
