// SPDX-License-Identifier: EPL-2.0 OR GPL-2.0-only
/* Gives the emulated Raspberry Pi 3 the /dev/gpiomem that Raspberry Pi OS has and Debian's kernel lacks. */
#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/mm.h>
#include <linux/module.h>

#define GPIO_REGISTERS 0x3f200000

static int map_registers(struct file *file, struct vm_area_struct *area)
{
	area->vm_page_prot = pgprot_noncached(area->vm_page_prot);
	return vm_iomap_memory(area, GPIO_REGISTERS, PAGE_SIZE);
}

static const struct file_operations operations = { .owner = THIS_MODULE, .mmap = map_registers };
static struct miscdevice gpiomem = { .minor = MISC_DYNAMIC_MINOR, .name = "gpiomem", .fops = &operations };
module_misc_device(gpiomem);

MODULE_DESCRIPTION("GPIO registers for the ledpanel binding's test");
MODULE_LICENSE("GPL");
