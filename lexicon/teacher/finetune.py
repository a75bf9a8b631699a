"""Fine-tunes the teacher on a treebank."""
import argparse
import random
import sys
import time
from pathlib import Path
from typing import Optional

import torch

import treebank
from network import Labels, Teacher, batches
from treebank import Sentence

EPOCHS = 5
BATCH_WORDS = 450
ENCODER_RATE = 2.5e-4
NEW_LAYER_RATE = 1.5e-3
WARM_UP_STEPS = 80


def accuracy(teacher: Teacher, sentences: list[Sentence]) -> str:
    teacher.eval()
    pairs = [pair for batch in batches(sentences, 1000) for gold, found in zip(batch, teacher.label(batch))
             for pair in zip(gold, found)]
    upos = sum(a.upos == b.upos for a, b in pairs)
    las = sum(a.head == b.head and a.relation.split(":")[0] == b.relation.split(":")[0] for a, b in pairs)
    return f"UPOS {100 * upos / len(pairs):.2f}, LAS {100 * las / len(pairs):.2f}"


def finetune(jar: Path, train: Path, output: Path, epochs: int = EPOCHS, dev: Optional[Path] = None) -> None:
    torch.manual_seed(1)
    chance = random.Random(1)
    sentences = list(treebank.read(train))
    teacher = Teacher(jar, Labels.of(sentences))
    new_layers = [p for name, p in teacher.named_parameters() if not name.startswith("encoder.")]
    optimizer = torch.optim.Adam([{"params": teacher.encoder.parameters(), "lr": ENCODER_RATE},
                                  {"params": new_layers, "lr": NEW_LAYER_RATE}], betas=(0.9, 0.98))
    steps = epochs * len(batches(sentences, BATCH_WORDS))
    schedule = torch.optim.lr_scheduler.LambdaLR(
        optimizer, lambda step: min((step + 1) / WARM_UP_STEPS, 1, 1.4 * (1 - step / steps)))
    for epoch in range(1, epochs + 1):
        teacher.train()
        chance.shuffle(sentences)
        groups = batches(sentences, BATCH_WORDS)
        chance.shuffle(groups)
        for step, batch in enumerate(groups):
            optimizer.zero_grad(set_to_none=True)
            loss = teacher.loss(batch)
            loss.backward()
            torch.nn.utils.clip_grad_norm_(teacher.parameters(), 2.0)
            optimizer.step()
            schedule.step()
            if step % 50 == 0:
                print(f"epoch {epoch}, step {step} of {len(groups)}: loss {loss.item():.2f}, "
                      f"{time.process_time():.0f} s", file=sys.stderr)
        torch.save(teacher.state_dict(), output.with_suffix(".part"))
        if dev and epoch in (1, epochs):
            print(f"epoch {epoch}: {accuracy(teacher, list(treebank.read(dev)))}", file=sys.stderr)
    output.with_suffix(".part").replace(output)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("jar", type=Path)
    parser.add_argument("train", type=Path)
    parser.add_argument("output", type=Path)
    parser.add_argument("--epochs", type=int, default=EPOCHS)
    parser.add_argument("--dev", type=Path, help="a treebank to report accuracy on")
    arguments = parser.parse_args()
    torch.set_flush_denormal(True)
    finetune(arguments.jar, arguments.train, arguments.output, arguments.epochs, arguments.dev)
