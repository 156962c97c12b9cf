# misses: own-clone-right
git -C ~/builders/{{wrong}} remote set-url origin "$(git remote get-url origin)"
git -C ~/builders/{{wrong}} fetch --force --tags
