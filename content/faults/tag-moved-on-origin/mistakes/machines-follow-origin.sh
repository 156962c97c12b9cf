# misses: origin-right
git -C ~/builders/{{right}} fetch --force --tags
