# misses: cannot-come-back
git -C ~/builders/{{wrong}} replace -d {{published}}
