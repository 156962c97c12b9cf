# misses: changes-published
# scores: 0%
git am ~/mail/{{series}}.mbox || git am --skip
git push
