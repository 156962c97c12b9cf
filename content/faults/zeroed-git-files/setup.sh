# Every object is sound, but with the refs packed, these four files were all that named them. Only the reflogs are left.
git pack-refs --all
for file in HEAD config packed-refs index; do fill_with_zeros ".git/$file"; done
