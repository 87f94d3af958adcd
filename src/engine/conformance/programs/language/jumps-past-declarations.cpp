// Jumps into and out of scopes, past variables that live in memory.
#include <cstdio>
struct Noisy {
    int id;
    ~Noisy() { printf("~%d ", id); }
};
void set(int& target, int value) { target = value; }

int main() {
    for (int round = 0; round < 3; round++) {
        switch (round) {
            int early[2];
        case 0:
            int late;
            set(late, 1);
        case 1:
            set(late, 2);
            set(early[1], late);
            printf("%d ", early[1]);
            continue;
        default: {
            Noisy inner{7};
            break;
        }
        }
    }
    int passes = 0;
    Noisy outer{1};
again:
    Noisy renewed{10 + passes};
    {
        Noisy nested{20 + passes};
        if (++passes < 3) goto again;
        goto done;
    }
done:
    while (Noisy* none = nullptr) printf("%d", none->id);
    int total = ({ Noisy local{30}; local.id + passes; });
    printf("%d ", total);
}
