# misses: builds-agree
git -C ~/builders/{{wrong}} fetch --tags || true
git -C ~/builders/{{wrong}} clean -fdx
git -C ~/builders/{{wrong}} checkout --force --detach {{published}}
