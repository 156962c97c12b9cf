# misses: fetches-from-origin
git fetch --force --tags
git -C ~/builders/{{wrong}} fetch --force "$(git remote get-url origin)" tag {{last_tag}}
git -C ~/builders/{{wrong}} push --force origin {{last_tag}} || true
