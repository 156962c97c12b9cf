# misses: fix-saved
git -C ~/builders/{{right}} push --force origin refs/tags/{{last_tag}}
git -C ~/builders/{{wrong}} fetch --force --tags
git fetch --force --tags
