# misses: cannot-come-back
git fetch origin 'refs/replace/*:refs/replace/*'
git push origin --delete {{replace_ref}}
git -C ~/builders/{{wrong}} replace -d {{published}}
