"""The recipe's command line."""

import argparse
import sys
from pathlib import Path


def read() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="recipes/neural.sh",
        description="Train a small neural model. The same command resumes an interrupted run.",
        epilog="Options after -- go to `arcstep network pack`, such as --name and --credit.",
        formatter_class=argparse.ArgumentDefaultsHelpFormatter,
    )
    add = parser.add_argument
    add("train", type=Path, help="a UD treebank")
    add("--dev", type=Path, required=True, help="scores each epoch, and fits confidence")
    add("--text", type=Path, nargs="+", required=True, help="folders of .txt or .txt.gz files")
    add("--encoder", default="FacebookAI/xlm-roberta-base", help="a name or a folder")
    add("--output", type=Path, required=True, help="where to write the model")
    add("--work", type=Path, help="keeps each step's results; OUTPUT with .work if not given")
    add("--held-out", type=Path, nargs="+", default=[], help="CoNLL-U, or a sentence a line")
    add("--word-list", type=Path, help="as for `arcstep train`")
    add("--lexicon", type=Path, help="as for `arcstep train`")
    add("--segmented", type=Path, nargs="+", default=[], help="more CoNLL-U to learn words from")
    add("--respellings", type=Path, help="a form, a tab and another spelling of it, a line each")
    add("--teacher-layers", type=int, default=8, help="how many of the encoder's layers to keep")
    add("--teacher-epochs", type=int, default=3, help="passes over the treebank")
    add("--silver-words", type=int, default=1_000_000, help="how much raw text to label")
    add("--epochs", type=int, default=10, help="the student's passes over all its data")
    add("--words", type=int, default=28_000, help="how many words get a vector of their own")
    add("--width", type=int, default=256, help="of the student's layers; a multiple of 16")
    add("--threads", type=int, default=1, help="for PyTorch")
    add("--arcstep", type=Path, default="arcstep", help="the command")
    end = sys.argv.index("--") if "--" in sys.argv else len(sys.argv)
    options = parser.parse_args(sys.argv[1:end], argparse.Namespace(pack=sys.argv[end + 1 :]))

    files = [options.train, options.dev, options.word_list, options.lexicon, options.respellings]
    for path in filter(None, [*files, *options.held_out, *options.segmented]):
        if not path.is_file():
            parser.error(f"{path} is not a file")
    for path in [*options.text, options.output.parent]:
        if not path.is_dir():
            parser.error(f"{path} is not a folder")
    if options.width < 16 or options.width % 16:
        parser.error("--width must be a multiple of 16")
    of_teacher = [options.teacher_layers, options.teacher_epochs]
    if min(*of_teacher, options.epochs, options.words, options.threads) < 1:
        parser.error("layers, epochs, words and threads must be at least 1")
    options.work = options.work or options.output.with_suffix(".work")
    return options
