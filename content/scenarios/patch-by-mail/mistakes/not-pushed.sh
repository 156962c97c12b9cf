# misses: changes-published
# scores: 0%
git am --3way ~/mail/{{series}}.mbox
