#include <cstdio>
#include <vector>

struct Photo {
    Photo() {}
    Photo(const Photo&) { std::puts("Photo copied"); }
    Photo(Photo&&) { std::puts("Photo moved"); }
};

struct Song {
    Song() {}
    Song(const Song&) { std::puts("Song copied"); }
    Song(Song&&) noexcept { std::puts("Song moved"); }
};

int main() {
    std::vector<Photo> photos(1);
    std::vector<Song> songs(1);
    photos.reserve(10);
    songs.reserve(10);
}
