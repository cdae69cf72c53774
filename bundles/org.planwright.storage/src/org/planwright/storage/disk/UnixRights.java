package org.planwright.storage.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Who may do what with a Unix file or folder, by its mode and its POSIX ACL together. Rights are the bits of one octal
 * digit of a mode.
 *
 * @param users by id, the owner included
 * @param groups by id, the file's own included
 */
record UnixRights(int owner, int group, Map<Integer, Integer> users, Map<Integer, Integer> groups, int others) {
    static final int WRITE = 2;
    private static final int READ_WRITE = 6;
    private static final int ALL = 7;
    private static final int PERMISSIONS = 0777;
    private static final int ROOT = 0;

    private record Inode(int owner, int group, int mode) {
        static Inode of(Path path) throws IOException {
            Map<String, Object> values = Files.readAttributes(path, "unix:uid,gid,mode");
            return new Inode(number(values.get("uid")), number(values.get("gid")), number(values.get("mode")));
        }

        private static int number(@Nullable Object value) {
            return (Integer) Objects.requireNonNull(value);
        }
    }

    static UnixRights of(Path path) throws IOException {
        Inode inode = Inode.of(path);
        int mask = inode.mode() >> 3 & ALL;
        int others = inode.mode() & ALL;
        Map<Integer, Integer> users = new TreeMap<>();
        Map<Integer, Integer> groups = new TreeMap<>(Map.of(inode.group(), mask));
        // With an ACL the group's digit limits all its entries, so mostly the mode shows that none matters.
        if (exceeds(mask, others)) {
            PosixAcl.read(path).ifPresent(acl -> {
                groups.put(inode.group(), acl.group() & mask);
                acl.users().forEach((id, rights) -> users.put(id, rights & mask));
                acl.groups().forEach((id, rights) -> groups.merge(id, rights & mask, UnixRights::both));
            });
        }
        users.put(inode.owner(), inode.mode() >> 6 & ALL);
        return new UnixRights(inode.owner(), inode.group(), users, groups, others);
    }

    private static boolean exceeds(int rights, int limit) {
        return (rights & ~limit) != 0;
    }

    private static int both(int some, int more) {
        return some | more;
    }

    /** These rights, and that to write for all who may write to a folder. Equal to these if they lack nothing. */
    UnixRights withWritersOf(UnixRights folder, boolean forFolder) {
        int needed = forFolder ? ALL : READ_WRITE;
        int everybody = (folder.others & WRITE) == 0 ? others : others | needed;
        Map<Integer, Integer> moreGroups = new TreeMap<>(groups);
        Map<Integer, Integer> moreUsers = new TreeMap<>(users);
        folder.groups.forEach((id, rights) -> {
            if ((rights & WRITE) != 0 && exceeds(needed, groups.getOrDefault(id, everybody))) {
                moreGroups.merge(id, needed, UnixRights::both);
            }
        });
        if (everybody != others) {
            moreGroups.replaceAll((id, rights) -> rights | needed);
        }
        UnixRights byGroup = new UnixRights(owner, group, users, moreGroups, everybody);
        folder.users.forEach((id, rights) -> {
            // An owner who has made the file read-only meant it.
            if ((rights & WRITE) != 0 && id != owner && !byGroup.allows(id, needed)) {
                moreUsers.merge(id, needed, UnixRights::both);
            }
        });
        boolean regrouped = !moreGroups.getOrDefault(folder.group, 0).equals(groups.getOrDefault(folder.group, 0));
        if (regrouped && folder.group != group && (groups.getOrDefault(group, 0) & WRITE) == 0) {
            // That group is only the one that its creator happened to have.
            moreGroups.remove(group);
        }
        return new UnixRights(owner, regrouped ? folder.group : group, moreUsers, moreGroups, everybody);
    }

    private boolean allows(int user, int rights) {
        return user == ROOT
                || (users.containsKey(user) ? !exceeds(rights, users.get(user)) : allowsUnnamed(user, rights));
    }

    private boolean allowsUnnamed(int user, int rights) {
        return !exceeds(rights, others)
                || groups.entrySet().stream()
                        .anyMatch(each -> !exceeds(rights, each.getValue()) && LibC.isMember(user, each.getKey()));
    }

    /**
     * Gives these rights on a path of this user's. An owner or a group that it cannot be given to is named in its ACL
     * instead, where the file system has those.
     */
    void grantOn(Path path) throws IOException {
        Inode now = Inode.of(path);
        int newGroup = now.group() != group && set(path, "unix:gid", group) ? group : now.group();
        int newOwner = now.owner() != owner && set(path, "unix:uid", owner) ? owner : now.owner();
        int formerRights = users.getOrDefault(owner, READ_WRITE);
        int ownRights = newOwner == owner ? formerRights : formerRights | READ_WRITE;
        int groupRights = groups.getOrDefault(newGroup, others);
        Map<Integer, Integer> namedUsers = new TreeMap<>(users);
        Map<Integer, Integer> namedGroups = new TreeMap<>(groups);
        namedUsers.remove(newOwner);
        namedGroups.remove(newGroup);
        namedGroups.remove(group, others);
        if (newOwner != owner && (owner == ROOT || allowsUnnamed(owner, formerRights))) {
            namedUsers.remove(owner);
        }
        PosixAcl acl = new PosixAcl(ownRights, namedUsers, groupRights, namedGroups, others);
        // Writing a plain one removes the entries that came from the folder, to which this mode would give effect.
        boolean written = (acl.namesAnybody() || exceeds(groupRights, others)) && acl.writeTo(path);
        int mode = ownRights << 6 | groupRights << 3 | others;
        if (!written && (now.mode() & PERMISSIONS) != mode) {
            Files.setAttribute(path, "unix:mode", mode);
        }
    }

    private static boolean set(Path path, String attribute, int id) {
        return FileStep.attempt(() -> Files.setAttribute(path, attribute, id));
    }
}
