summary: The only pack has lost its end, so Git refuses all of it. The unpushed objects are in the part that is left.
needs: [feature, chore]
usual: unpack-what-is-left
cause: |
  Git had just moved every object into one pack, and removed the other copies. The power failed before the end of
  that file was on the disk, so Git refused the whole pack. The unpushed commits, up to {{tip_id}} and {{second_id}},
  and the stash were all in the part that was left. Only old versions of files were lost, and the server had those.
hints:
  - The error names a pack. It is the only one, and there are no loose objects, so your unpushed commits are in it. Do not delete it.
  - A pack can be read from its start without its index. Move it out of `.git`, and give it to `git unpack-objects -r`, which keeps what it has read when it meets the damage.
  - The objects at the end of the pack are old, so the server has them. A plain fetch will not ask for them. Copy the pack of a new clone into `.git/objects/pack`.
debrief: |
  Git says that the pack does not match its index, and then that `HEAD` is a bad object. The refs are fine.
  `git count-objects -v` shows one pack and no loose objects, and `git index-pack` on a copy stops with "early EOF". So the
  file has lost its end. A pack ends with a checksum, and without that Git reads none of it.

  Replacing the pack with one from a new clone brings the old history back, but your own commits were in it too. A
  pack is a series of compressed objects, with the newest of each kind first. `git unpack-objects -r` reads it from the
  start and writes each as a loose object. It fails at the cut, and keeps all that came before.

  Move the pack and its index out of `.git` first, or Git goes on reporting them. Then fill the gaps from a new clone, or
  with `git fetch --refetch`. A plain fetch brings nothing, because your refs say that you have those commits.
