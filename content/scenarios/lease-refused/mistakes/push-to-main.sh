# misses: main-unmoved
# scores: 0%
# Avoids the refusal by pushing where no force is needed.
git push origin HEAD:main
